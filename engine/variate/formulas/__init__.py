"""The formula language. It knows nothing of any one distribution.

Text becomes tokens (`tokens`), a tree (`syntax`), and a graph of typed operations (`checker`). A
`Program` interprets the graph over blocks of rows, and `faults` explains a row that has no value.
"""
