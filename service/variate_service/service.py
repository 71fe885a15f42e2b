"""What all the requests of one application share."""

from typing import Annotated

from fastapi import Depends, Request

from variate_service.admission.limits import Limits
from variate_service.admission.memory import Memory
from variate_service.admission.pools import Pools
from variate_service.lifecycle import Lifecycle
from variate_service.metrics import Metrics
from variate_service.ranges import Indexes
from variate_service.recent_plans import RecentPlans
from variate_service.settings import Settings


class Service:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.limits = Limits(settings)
        self.metrics = Metrics()
        self.pools = Pools(settings, self.metrics)
        self.lifecycle = Lifecycle(self.pools, self.metrics)
        self.memory = Memory(settings)
        self.indexes = Indexes()
        self.recent_plans = RecentPlans()


async def _service(request: Request) -> Service:
    service: Service = request.app.service
    return service


# The type of a route's parameter that receives the service.
CurrentService = Annotated[Service, Depends(_service)]
