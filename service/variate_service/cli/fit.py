"""`variate fit`: distributions fitted to a column of a file."""

from argparse import Namespace

from variate.analysis.fit.fitter import run_fit
from variate_service.cli.answers import answer
from variate_service.cli.reading import as_input, read_file
from variate_service.cli.tables import fits_table
from variate_service.parsing.data import DataOptions, Fits, read_data


def run(arguments: Namespace) -> int:
    def compute() -> Fits:
        options = DataOptions.parse({x: getattr(arguments, x) for x in DataOptions.model_fields})
        with as_input():
            request, column = read_data(read_file(arguments.file), b"", options)
        return Fits.of(run_fit(request), column)

    return answer(arguments, compute, fits_table)
