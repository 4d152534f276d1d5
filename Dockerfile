# MocapWeb for x86-64 Linux. docs/server.md tells how to run it.
FROM node:22-bookworm-slim AS node

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
COPY --from=node /usr/local /usr/local
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1
WORKDIR /checkout
COPY . .
RUN dotnet publish src/Cli --configuration Release --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# OpenCvSharp's native library links to GTK, libdrm and libatomic; curl is for the health checks.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl ffmpeg libatomic1 libdrm2 libgtk-3-0t64 \
    && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner=$APP_UID /data
COPY --from=build /app /app
USER $APP_UID
ENV MOCAPWEB_DATA=/data ASPNETCORE_HTTP_PORTS=
VOLUME /data
EXPOSE 5080
ENTRYPOINT ["dotnet", "/app/MocapWeb.Cli.dll"]
CMD ["serve", "--urls", "http://0.0.0.0:5080"]
