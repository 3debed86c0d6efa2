import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
var NAMED={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;","'":"&apos;"};function escapeXml(text){return text.replace(/[&<>"']|[^ -~]/gu,character=>NAMED[character]??`&#${character.codePointAt(0)};`)}export{escapeXml};
