"""`variate summary`: the figures of draws, with no server and none of its limits."""

from argparse import Namespace

from variate.analysis.replies import Summary
from variate.analysis.requests import SummaryRequest
from variate.analysis.summary.summariser import Summariser
from variate_service.cli import SUMMARY_DRAWS
from variate_service.cli.answers import answer, request_of
from variate_service.cli.tables import summary_table


def run(arguments: Namespace) -> int:
    def compute() -> Summary:
        return Summariser(request_of(SummaryRequest, arguments, n=SUMMARY_DRAWS)).run()

    return answer(arguments, compute, summary_table)
