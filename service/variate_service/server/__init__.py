"""Runs the application under uvicorn. No other package imports uvicorn."""
