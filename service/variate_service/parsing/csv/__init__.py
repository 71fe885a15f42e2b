"""One column of numbers from a CSV file, as spreadsheets and people save it."""
