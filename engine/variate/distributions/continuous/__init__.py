"""The core continuous laws."""
