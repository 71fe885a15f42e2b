"""`variate describe`: a distribution's figures from theory."""

from argparse import Namespace

from variate.analysis.describe.description import Describer
from variate.analysis.replies import Description
from variate.analysis.requests import DescribeRequest
from variate_service.cli.answers import answer, request_of
from variate_service.cli.tables import description_table


def run(arguments: Namespace) -> int:
    def compute() -> Description:
        return Describer(request_of(DescribeRequest, arguments)).run()

    return answer(arguments, compute, description_table)
