// Loaded only when a proxy is used. A bundle can import these CommonJS packages lazily only through a module of ours.
export { HttpProxyAgent } from 'http-proxy-agent';
export { HttpsProxyAgent } from 'https-proxy-agent';
