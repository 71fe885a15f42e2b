"""The OpenAPI document, made from the registry and from what each route says of itself."""
