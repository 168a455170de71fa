# Spark's own image with Scarp's jar. The build context is the folder that holds scarp.jar.
ARG SPARK_IMAGE=apache/spark:4.0.0
FROM ${SPARK_IMAGE}
COPY scarp.jar /opt/scarp/scarp.jar
