import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{isLoopback}from"./chunk-FRPYT4F7.js";import{Socket}from"node:net";function socketPool(){let sockets=new Set;return{create(){let socket=new Socket().setNoDelay();return sockets.add(socket),socket.on("close",()=>sockets.delete(socket))},dispose(){
for(let socket of sockets)socket.destroy()}}}import{readFileSync}from"node:fs";function tlsChoices(mode,host,rootCertificate){let unverified={rejectUnauthorized:!1},name=mode?.toLowerCase()??"";return/^(disable|false)/.test(name)?[void 0]:/^(require|trust)/.test(name)?[unverified]:
/^(verify|true)/.test(name)?[{rejectUnauthorized:!0,ca:rootCertificate&&!rootCertificate.startsWith("classpath:")?readFileSync(rootCertificate,"utf8"):void 0,...name.endsWith("ca")&&{checkServerIdentity:()=>{}}}]:
isLoopback(host)?[void 0,unverified]:[unverified,void 0]}async function withTls([choice,...others],connect){try{return await connect(choice)}catch(error){if(others.length===0||!/ssl|secure|encryption/i.
test(String(error)))throw error;return withTls(others,connect)}}export{socketPool,tlsChoices,withTls};
