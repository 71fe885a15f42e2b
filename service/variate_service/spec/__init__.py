"""The OpenAPI document, made from the routes' declarations and the registry of distributions."""
