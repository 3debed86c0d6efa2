import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{printReport,report}from"./chunk-O5TJXAPT.js";import"./chunk-UFIXC4UD.js";import"./chunk-ML25H7UD.js";import"./chunk-KQIRZAFF.js";import"./chunk-AFSETSB7.js";import"./chunk-X6UYJ6SF.js";
import"./chunk-TSDEMHXC.js";import"./chunk-BHDYUN4P.js";import"./chunk-TJ3VWHRF.js";import"./chunk-JDGN7PMR.js";import"./chunk-76OFBXNC.js";import"./chunk-WWGIRH73.js";
import"./chunk-DSV6BVZZ.js";import"./chunk-W57UQRVW.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-QQ3R7OXC.js";import"./chunk-PYXL3TFV.js";
import"./chunk-DODAVIQZ.js";import"./chunk-D3MH543Z.js";export{printReport,report};
