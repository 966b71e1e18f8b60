# One image for all five services. From the checkout's root:
#   docker build -f deploy/container/Dockerfile -t foragewatch:0.1.0 .
FROM eclipse-temurin:17-jdk AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    tar -xzf "$(deploy/release /tmp)" -C /opt --strip-components=1 && rm -r /opt/app/launcher

FROM eclipse-temurin:17-jre
COPY --from=build /opt/app /opt/foragewatch
WORKDIR /opt/foragewatch
# A number, so that Kubernetes can see that it is not root.
USER 10001:10001
ENV QUARKUS_HTTP_HOST=0.0.0.0 \
    JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=70 -XX:+ExitOnOutOfMemoryError"
EXPOSE 8080
ENTRYPOINT ["java", "-jar"]
CMD ["report/quarkus-run.jar"]
