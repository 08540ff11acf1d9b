# The students' image for JupyterHub on Kubernetes. This recipe has not been run.
# In the unpacked release: docker build -f hosting/Dockerfile -t REGISTRY/dsplab-student:1 .
FROM debian:12-slim AS base
RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        default-jdk-headless python3-venv fontconfig fonts-dejavu-core libharfbuzz0b tini \
    && rm -rf /var/lib/apt/lists/*
ENV LC_ALL=C.UTF-8

# Only this stage sees the masters, so they are in no layer of the final image.
FROM base AS build
COPY . /root/dsplab
# Folders such as exercises/04-dft, or --no-assignments. By default, all.
ARG ASSIGNMENTS=""
WORKDIR /root/dsplab
RUN hosting/install.sh /opt/dsplab $ASSIGNMENTS

FROM base
COPY --from=build /opt/dsplab /opt/dsplab
# The chart runs the server as user 1000, and mounts the student's disk on this home.
RUN useradd --uid 1000 --gid users --create-home jovyan
ENV PATH=/opt/dsplab/bin:$PATH HOME=/home/jovyan
USER 1000
WORKDIR /home/jovyan
ENTRYPOINT ["tini", "-g", "--"]
CMD ["/opt/dsplab/bin/start-student"]
