import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
var jpa=name=>[`jakarta.persistence.jdbc.${name}`,`javax.persistence.jdbc.${name}`],KEYS={url:["hibernate.connection.url",...jpa("url")],username:["hibernate.connection.username",...jpa("user")],password:[
"hibernate.connection.password",...jpa("password")],driverClass:["hibernate.connection.driver_class",...jpa("driver")]},PARTS=Object.keys(KEYS);function readConnection(properties){let connection={};for(let part of PARTS){
let value=KEYS[part].map(key=>properties[key]).find(found=>found!==void 0);value!==void 0&&(connection[part]=value)}return connection}function withConnection(properties,connection){let result={...properties};
for(let part of PARTS){let value=connection[part];if(value===void 0)continue;let[first,...others]=KEYS[part];for(let key of[first,...others.filter(other=>other in properties)])result[key]=value}return result}
function layProperties(base,over){return withConnection({...base,...over},readConnection(over))}export{readConnection,withConnection,layProperties};
