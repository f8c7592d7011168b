FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN node scripts/prepare.mjs && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
ENV NODE_ENV=production DATA_DIR=/data PORT=9000
WORKDIR /app
COPY --from=build /app/package.json /app/medusa-config.js /app/index.d.ts ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/data data
COPY --from=build /app/dist dist
COPY --from=build /app/build build
# The shop reads its styles from here, and a plugin's pages are built with the dashboard's sources.
COPY --from=build /app/src src
RUN install -d -o node -g node /data
USER node
VOLUME /data
EXPOSE 9000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/ready`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["node", "bin/markethall.js"]
CMD ["start"]
