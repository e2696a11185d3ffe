FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm run build
# What the npm package holds, with the versions that the lockfile names and the tests ran on.
RUN npm pack --ignore-scripts --silent && tar -xzf loadwright-*.tgz && cp package-lock.json package/
WORKDIR /source/package
RUN npm pkg delete workspaces devDependencies scripts && npm install --ignore-scripts --no-audit --no-fund

FROM node:22-slim
WORKDIR /app
COPY --from=build /source/package .
RUN ln -s /app/apps/cli/bin/loadwright.js /usr/local/bin/loadwright && install -d -o node -g node -m 700 /data
ENV NODE_ENV=production LOADWRIGHT_HOST=0.0.0.0 LOADWRIGHT_DATA_DIR=/data
# The user "node", by number so that Kubernetes can tell that it is not root.
USER 1000:1000
# For the embedded database, which runs when there is no DATABASE_URL.
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + (process.env.PORT || 3000) + '/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["loadwright"]
CMD ["start"]
