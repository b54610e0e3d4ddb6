FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci && npm pack --ignore-scripts --pack-destination /tmp

FROM node:22-bookworm-slim
WORKDIR /opt/specmill
COPY --from=build /tmp/specmill-*.tgz ./
# transformers.js is what recalls by meaning. Without it the image is 475 MB smaller, and recall is by full text.
RUN ONNXRUNTIME_NODE_INSTALL=skip npm install ./specmill-*.tgz @huggingface/transformers@4 \
  && npm cache clean --force \
  && install -d -o node -g node /data
ENV PATH=/opt/specmill/node_modules/.bin:$PATH SPECMILL_HOME=/data
USER node
EXPOSE 7420
ENTRYPOINT ["specmill"]
CMD ["serve", "--host", "0.0.0.0"]
