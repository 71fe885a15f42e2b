"""A client for the Variate service: random variates as NumPy arrays."""

from variate_client.async_client import AsyncClient
from variate_client.client import Client
from variate_client.errors import (
    FieldError,
    InvalidRequest,
    NotFound,
    Problem,
    RequestWarning,
    ServerError,
    ServiceBusy,
    Unauthorized,
    UnexpectedReply,
    Unreachable,
    VariateError,
)
from variate_client.sample import Sample

__all__ = [
    "AsyncClient",
    "Client",
    "FieldError",
    "InvalidRequest",
    "NotFound",
    "Problem",
    "RequestWarning",
    "Sample",
    "ServerError",
    "ServiceBusy",
    "Unauthorized",
    "UnexpectedReply",
    "Unreachable",
    "VariateError",
]
