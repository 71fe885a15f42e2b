# Any Debian image with Python 3.11 or later and its venv module will do as the base.
ARG BASE=python:3.11-slim-bookworm

FROM ${BASE} AS build
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
WORKDIR /source
COPY requirements/run.txt requirements/
RUN python3 -m venv /opt/variate/venv \
    && /opt/variate/venv/bin/pip install --no-compile --only-binary :all: -r requirements/run.txt
COPY pyproject.toml README.md ./
COPY engine engine
COPY service service
COPY deploy/image /opt/variate/bin
# The x86-64 levels to compile kernels for. Left empty, it is all that the builder can run.
ARG CPU_LEVELS=
# Bytecode that is checked by the time of its source goes stale, since a layer rounds that time.
RUN /opt/variate/venv/bin/pip install --no-compile --no-deps . \
    && /opt/variate/venv/bin/pip uninstall --yes pip setuptools \
    && python3 -m compileall -fq -j0 --invalidation-mode unchecked-hash /opt/variate/venv/lib \
    && /opt/variate/venv/bin/python -B /opt/variate/bin/precompile.py ${CPU_LEVELS} \
    && chmod -R a+rX,go-w /opt/variate \
    && chmod a+x /opt/variate/bin/launch.py

FROM ${BASE}
LABEL org.opencontainers.image.title="Variate" \
      org.opencontainers.image.description="Fast, reproducible random variates over HTTP"
COPY --from=build /opt/variate /opt/variate
# The import leaves the standard library's bytecode, which a slim base lacks.
RUN ln -s /opt/variate/bin/launch.py /usr/local/bin/variate \
    && /opt/variate/venv/bin/python -c 'import variate_service.app, variate_service.cli.serve' \
    && useradd --uid 10001 --user-group --home-dir /nonexistent --shell /usr/sbin/nologin variate
# Only rank correlations use BLAS, and its threads would number the node's CPUs, not ours.
ENV VARIATE_HOST=0.0.0.0 VARIATE_PRECOMPILE=false OPENBLAS_NUM_THREADS=1
# By number, so that Kubernetes can tell that it is not root.
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=3s --start-period=10s \
    CMD ["python3", "-I", "-S", "/opt/variate/bin/healthcheck.py"]
ENTRYPOINT ["variate"]
CMD ["serve"]
