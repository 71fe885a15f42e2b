"""The core discrete laws."""
