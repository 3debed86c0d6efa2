import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
function slice({text,start},from,to){return{text:text.slice(from,to),start:start+from}}function replace(span,text){return{start:span.start,end:span.start+span.text.length,text}}function insert(at,text){
return{start:at,end:at,text}}function bracketed(host){return host.includes(":")?`[${host}]`:host}function group(span,match,index){let range=match?.indices?.[index];return range&&slice(span,range[0],range[1])}
function splitOutsideBrackets(span,separators){let pieces=[],[from,depth]=[0,0];for(let at=0;at<span.text.length;at++){let character=span.text.charAt(at);"([".includes(character)?depth++:")]".includes(
character)?depth--:depth===0&&separators.includes(character)&&(pieces.push(slice(span,from,at)),from=at+1)}return[...pieces,slice(span,from)]}function addressOf(host,port,addPort){return{host:host.text.
replace(/^\[|\]$/g,"")||"localhost",port:port&&/^\d{1,5}$/.test(port.text)?Number(port.text):void 0,setHost:name=>[replace(host,bracketed(name))],setPort:number=>[port?replace(port,String(number)):addPort(
number)]}}function plainAddress(span,portMark=":"){let match=/^(\[[^\]]*\]|[^:/\\]*)(?:\\[^:]*)?(?:[:/](.*))?$/ds.exec(span.text),end=span.start+span.text.length;return addressOf(group(span,match,1)??
span,group(span,match,2),port=>insert(end,`${portMark}${port}`))}function describedAddress(span){let match=/[(,]\s*host\s*=\s*([^\s(),]*)\s*([),])/di.exec(span.text),host=group(span,match,1);if(!match||
!host)return;let port=group(span,/[(,]\s*port\s*=\s*([^\s(),]*)/di.exec(span.text),1),afterHost=span.start+match.index+match[0].length,listed=!/^\s*\(?\s*address/i.test(span.text);return{...addressOf(
host,port,number=>listed?insert(afterHost-1,`,port=${number}`):insert(afterHost,`(port=${number})`)),setHost:name=>[replace(host,name)]}}function isLoopback(host){return/^(localhost\.?|localhost\.localdomain|127(\.\d{1,3}){3}|0\.0\.0\.0|::1|(0{1,4}:){7}0{0,3}1)$/i.
test(host)}export{slice,replace,insert,bracketed,group,splitOutsideBrackets,addressOf,plainAddress,describedAddress,isLoopback};
