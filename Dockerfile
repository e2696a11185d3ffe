FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm run build && npm pack --ignore-scripts --pack-destination /tmp

FROM node:22-slim
WORKDIR /app
COPY --from=build /tmp/loadwright-*.tgz /tmp/
# The optional packages are the embedded database, which the image does without.
RUN npm init -y && npm install --ignore-scripts --omit=optional /tmp/loadwright-*.tgz && rm /tmp/loadwright-*.tgz
USER node
EXPOSE 3000
ENTRYPOINT ["node_modules/.bin/loadwright"]
CMD ["start", "--host", "0.0.0.0"]
