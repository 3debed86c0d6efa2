import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{UsageError,encodeUrlPart}from"./chunk-KOB54DT3.js";function quoted(text2,open,close=open){return`${open}${text2.replaceAll(close,close+close)}${close}`}var literal=text2=>quoted(text2,"'"),identifier=text2=>quoted(text2,'"');function isPlain(text2){return/^\w[\w.-]*$/.
test(text2)}var COMMENT=/--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y,QUOTED=/'[^']*(?:'|$)|"[^"]*(?:"|$)/y,WORD=/[\p{L}\p{N}_]+|[\s\S]/uy;function matchAt(pattern,text2,at){if(pattern)return pattern.lastIndex=at,pattern.exec(
text2)??void 0}function nestedCommentAt(text2,at){if(!text2.startsWith("/*",at))return;let marks=/\/\*|\*\//g;marks.lastIndex=at;for(let depth=0,mark=marks.exec(text2);mark;mark=marks.exec(text2))if(depth+=
mark[0]==="/*"?1:-1,depth===0)return text2.slice(at,marks.lastIndex);return text2.slice(at)}function splitScript(text2,syntax={},file){let statements=[],delimiter=";",[at,line]=[0,1],current,advance=piece=>{
at+=piece.length;for(let index=piece.indexOf(`
`);index>=0;index=piece.indexOf(`
`,index+1))line++},finish=(times=1)=>{if(current&&syntax.unsupported?.[0].test(current.code)){let details={file,line:current.line,remedy:syntax.unsupported[1]};throw new UsageError("This statement wor\
ks only in the engine's own client.",details)}for(let count=0;current&&count<times;count++)statements.push({sql:text2.slice(current.start,at).trim(),line:current.line});current=void 0};for(;at<text2.length;){
let startsLine=at===0||text2[at-1]===`
`,end=startsLine&&matchAt(syntax.endLine,text2,at),directive=startsLine&&!current&&(matchAt(syntax.setDelimiter,text2,at)??matchAt(syntax.clientLine,text2,at));if(end)finish(Number(end[1]??1)),advance(
end[0]);else if(directive)delimiter=directive[1]??delimiter,advance(directive[0]);else if(text2.startsWith(delimiter,at)&&!(current&&delimiter===";"&&syntax.continues?.(current.code)))finish(),advance(
delimiter);else{let special=matchAt(syntax.opaque,text2,at),comment=special?special.groups?.comment:syntax.nestedComments&&nestedCommentAt(text2,at)||matchAt(COMMENT,text2,at)?.[0],opaque=comment??(special??
matchAt(QUOTED,text2,at))?.[0],piece=opaque??matchAt(WORD,text2,at)?.[0]??"";!comment&&piece.trim()!==""&&(current??={start:at,line,code:""}),current&&(current.code+=comment?" ":opaque?"''":piece),advance(
piece)}}return finish(),statements}function insideBlock(code){let words=[...code.matchAll(/\b(?:END(?:\s+(?:IF|LOOP|WHILE|FOR|REPEAT|CASE))?|BEGIN|CASE)\b/gi)].map(([word])=>word.toUpperCase());return words.
filter(word=>word==="BEGIN"||word==="CASE").length>words.filter(word=>/^END(\s+CASE)?$/.test(word)).length}var POSTGRES_SCRIPT={opaque:/(?<![\w$])(?:(\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$)[\s\S]*?(?:\1|$)|[eE]'(?:[^'\\]+|\\[\s\S]|'')*(?:'|\\?$))/uy,nestedComments:!0,clientLine:/\\(?:(?:un)?restrict|echo|set ON_ERROR_STOP)\b.*/y,
continues:code=>code.split("(").length>code.split(")").length||/\bBEGIN\s+ATOMIC\b/i.test(code)&&insideBlock(code),unsupported:[/^\\|^COPY\b.*\bFROM\s+STDIN\b/is,'Use plain SQL; "pg_dump --inserts" wr\
ites it.']},EMPTY=`DO $$
DECLARE
  kept text[] := ARRAY(
    SELECT format('CREATE SCHEMA IF NOT EXISTS %I; CREATE EXTENSION IF NOT EXISTS %I SCHEMA %1$I', nspname, extname)
    FROM pg_extension e JOIN pg_namespace n ON n.oid = extnamespace WHERE nspname <> 'pg_catalog' ORDER BY e.oid);
  name text;
BEGIN
  FOR name IN SELECT nspname FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema' LOOP
    EXECUTE format('DROP SCHEMA IF EXISTS %I CASCADE', name);
  END LOOP;
  CREATE SCHEMA public;
  GRANT USAGE ON SCHEMA public TO PUBLIC;
  FOREACH name IN ARRAY kept LOOP EXECUTE name; END LOOP;
END $$`,postgresql={dialect:/^Postg/i,url:/^(postgresql|pgsql)[:_]/,driver:/^org\.postgresql\./,protocol:"postgres",port:5432,defaultUrl:database=>`jdbc:postgresql://localhost:5432/${encodeUrlPart(database)}`,
script:POSTGRES_SCRIPT,empty:async session=>{await session.query(EMPTY)},container:{image:"postgres:${version}",version:"18",seconds:120,servers:["postgres"],skipsInitialisation:!0,refuse({username,database}){
return username.startsWith("pg_")?'A user name must not start with "pg_".':[username,database].some(name3=>Buffer.byteLength(name3)>63)?"A name has at most 63 bytes.":void 0},launch({username,password,
database,spare,imageEnv,tune}){let bySql=/[\r\n]/.test(password)||!isPlain(username),[role,name3]=[identifier(username),database||username],statements=[`${username==="postgres"?"ALTER":"CREATE"} ROLE ${role}\
 SUPERUSER LOGIN PASSWORD ${literal(password)}`,`ALTER DATABASE ${identifier(name3)} OWNER TO ${role}`];return{env:{POSTGRES_USER:bySql?"postgres":username,POSTGRES_DB:name3,...password?{POSTGRES_PASSWORD:bySql?
spare:password}:{POSTGRES_HOST_AUTH_METHOD:"trust"},...tune&&{POSTGRES_INITDB_ARGS:`${imageEnv.POSTGRES_INITDB_ARGS??""} -N`.trim()}},flags:tune?["fsync","synchronous_commit","full_page_writes"].flatMap(
name4=>["-c",`${name4}=off`]):[],dataDirectory:imageEnv.PGDATA,provision:bySql?{username:"postgres",password:spare,database:name3,statements}:void 0}}}};var ADMIN="db_matrix",cockroachdb={dialect:/^Cockroach/i,url:/^cockroachdb:/,protocol:"postgres",scheme:"postgresql",port:5432,defaultUrl:database=>`jdbc:postgresql://localhost:26257/${encodeUrlPart(database)}\
?sslmode=disable`,script:POSTGRES_SCRIPT,async empty(session,{database}){for(let verb of["DROP DATABASE % CASCADE","CREATE DATABASE %"])await session.query(verb.replace("%",()=>identifier(database)))},
container:{image:"cockroachdb/cockroach:v${version}",version:"26.2.4",seconds:120,port:()=>26257,launch({username,password,database,spare,url,tune}){let secure=/^(require|verify)/.test(url.parameters?.
get("sslmode")??""),user=identifier(username),statements=[`CREATE DATABASE IF NOT EXISTS ${identifier(database||username)}`,...username==="root"?[]:[`CREATE USER IF NOT EXISTS ${user}`,`GRANT admin TO\
 ${user}`],...secure?[`ALTER USER ${user} WITH PASSWORD ${literal(password)}`]:[]];return{command:["start-single-node",...secure?[]:["--insecure"],...tune?["--store=type=mem,size=0.25"]:[]],env:secure?
{COCKROACH_USER:ADMIN,COCKROACH_PASSWORD:spare}:void 0,provision:{username:secure?ADMIN:"root",password:spare,database:"defaultdb",statements}}}}};var STRONG_PASSWORD="App_pass1";function emptyWith(queries){return async(session,_,dropTables)=>{let runSelected=async query=>{for(let[statement=""]of query?await session.query(query):[])await session.
query(statement)};await runSelected(queries.before),await dropTables(),await runSelected(queries.after)}}function isRegularName(name3){return/^[A-Za-z]\w*$/.test(name3)}var db2={dialect:/^DB2/i,url:/^db2:/,driver:/^com\.ibm\.db2\./i,port:5e4,defaultUrl:database=>`jdbc:db2://localhost:50000/${database}`,account:{username:"db2inst1",password:STRONG_PASSWORD},probe:"SEL\
ECT 1 FROM SYSIBM.SYSDUMMY1",script:{setDelimiter:/[ \t]*--#SET TERMINATOR[ \t]+(\S+).*/iy,continues:insideBlock},empty:emptyWith({after:`SELECT 'DROP SEQUENCE "' || seqname || '"' FROM syscat.sequenc\
es WHERE seqschema = CURRENT SCHEMA AND seqtype = 'S'`}),container:{image:"icr.io/db2_community/db2:${version}",version:"12.1.5.0",licence:"IBM's Db2 Community Edition licence",seconds:900,startedLog:/Setup has completed/,
refuse({username,password,database}){return/^[A-Za-z]\w{0,7}$/.test(database)?/^(?!ibm|sql|sys)[a-z][a-z\d_]{0,7}$/.test(username)?/^[^\r\n]+$/.test(password)?void 0:"A password is not empty, and hold\
s no line break.":'The user owns the instance, so it has up to 8 lower-case letters, digits and "_", and does not start with ibm, sql or sys.':'A database name starts with a letter, and has up to 8 le\
tters, digits and "_".'},launch:({username,password,database,spare})=>({options:["--privileged"],env:{LICENSE:"accept",DB2INSTANCE:username,DB2INST1_PASSWORD:isPlain(password)?password:spare,DBNAME:database,
AUTOCONFIG:"false",ARCHIVE_LOGS:"false"},provisionCommand:isPlain(password)?void 0:{command:["chpasswd"],input:`${username}:${password}
`}})}};var DOLLAR_QUOTES=/\$\$[\s\S]*?(?:\$\$|$)/y,inRoutine=code=>/^CREATE\b/i.test(code)&&insideBlock(code),h2={dialect:/^H2/i,url:/^h2:/,driver:/^org\.h2\./,port:9092,defaultUrl:database=>`jdbc:h2:mem:${database}\
;DB_CLOSE_DELAY=-1`,account:{username:"sa",password:""},script:{opaque:DOLLAR_QUOTES},empty:async session=>{await session.query("DROP ALL OBJECTS")}},hsqldb={dialect:/^HSQL/i,url:/^hsqldb:/,driver:/^org\.hsqldb\./,
port:9001,defaultUrl:database=>`jdbc:hsqldb:mem:${database}`,account:{username:"sa",password:""},script:{continues:inRoutine},empty:async session=>{await session.query("DROP SCHEMA PUBLIC CASCADE")}},
derby={dialect:/^Derby/i,url:/^derby:/,driver:/^org\.apache\.derby\./,port:1527,defaultUrl:database=>`jdbc:derby:memory:${database};create=true`,empty:emptyWith({after:`SELECT 'DROP SEQUENCE "' || seq\
uencename || '" RESTRICT' FROM sys.syssequences q, sys.sysschemas s
      WHERE q.schemaid = s.schemaid AND schemaname = CURRENT SCHEMA`})},sqlite={dialect:/^SQLite/i,url:/^sqlite:/,driver:/^org\.sqlite\./,ownScheme:"file",defaultUrl:database=>`jdbc:sqlite:${database}\
.sqlite3`,account:{username:"",password:""},script:{opaque:/`[^`]*`|\[[^\]]*\]/y,continues:inRoutine},async empty(session){let objects="SELECT type, name FROM sqlite_master WHERE type IN ('view', 'tab\
le') AND name NOT GLOB 'sqlite_*'";await session.query("PRAGMA foreign_keys = OFF");for(let[type,name3=""]of await session.query(objects))await session.query(`DROP ${type} IF EXISTS ${identifier(name3)}`)}},
duckdb={dialect:/^DuckDB/i,url:/^duckdb:/,driver:/^org\.duckdb\./,defaultUrl:database=>`jdbc:duckdb:memory:${database}`,account:{username:"",password:""},script:{opaque:DOLLAR_QUOTES}};var DATA="/var/lib/firebird/data",ROUTINE=/^(EXECUTE\s+BLOCK|(CREATE(\s+OR\s+ALTER)?|RECREATE|ALTER)\s+(PROCEDURE|FUNCTION|TRIGGER|PACKAGE))\b.*\bAS\b/is,dropEach=(kind,table,column)=>`SELECT 'DROP ${kind}\
 "' || TRIM(RDB$${column}_NAME) || '"' FROM RDB$${table} WHERE COALESCE(RDB$SYSTEM_FLAG, 0) = 0`,firebird={dialect:/^Firebird/i,url:/^firebird(sql)?:/,driver:/^org\.firebirdsql\./,port:3050,defaultUrl:database=>`\
jdbc:firebirdsql://localhost:3050/${database}?encoding=UTF8`,probe:"SELECT 1 FROM RDB$DATABASE",script:{setDelimiter:/[ \t]*SET[ \t]+TERM[ \t]+(\S+?)[ \t]*\S[ \t]*$/imy,clientLine:/[ \t]*(?:SET[ \t]+(?:SQL[ \t]+DIALECT|NAMES|AUTODDL)\b.*|COMMIT(?:[ \t]+WORK)?[ \t]*[;^][ \t]*$)/imy,
continues:code=>ROUTINE.test(code)&&(!/\bBEGIN\b/i.test(code)||insideBlock(code))},empty:emptyWith({before:`${dropEach("TRIGGER","TRIGGERS","TRIGGER")} UNION ALL ${dropEach("PROCEDURE","PROCEDURES","P\
ROCEDURE")}`,after:dropEach("SEQUENCE","GENERATORS","GENERATOR")}),container:{image:"firebirdsql/firebird:${version}",version:"5",seconds:120,refuse({username,password,database}){return isRegularName(
username)?/^[\w./-]+$/.test(database)?password===""||Buffer.byteLength(password)>255?"A password has 1 to 255 bytes.":void 0:'The database is a file name of letters, digits and "_.-/".':'A user name s\
tarts with a letter, and holds only letters, digits and "_".'},launch({username,password,database,spare}){let first=isPlain(password)?password:spare;return{env:{...username.toUpperCase()==="SYSDBA"?{FIREBIRD_ROOT_PASSWORD:first}:
{FIREBIRD_ROOT_PASSWORD:spare,FIREBIRD_USER:username,FIREBIRD_PASSWORD:first},FIREBIRD_DATABASE:database,FIREBIRD_DATABASE_DEFAULT_CHARSET:"UTF8",...!database.startsWith("/")&&{FIREBIRD_CONF_DatabaseAccess:`\
Restrict ${DATA}`}},dataDirectory:DATA,provision:first===password?void 0:{username,password:first,database,statements:[`ALTER CURRENT USER SET PASSWORD ${literal(password)}`]}}}}};var[SYSTEM_PORT,TENANT_PORT]=[39017,39041],isSystemDatabase=({addresses,database="SYSTEMDB"})=>addresses[0]?.port===SYSTEM_PORT&&database.toUpperCase()==="SYSTEMDB",hana={dialect:/^(Abstract)?HANA/i,url:/^sap:/,
driver:/^com\.sap\.db\./,port:30015,defaultUrl:()=>`jdbc:sap://localhost:${TENANT_PORT}/`,account:{password:STRONG_PASSWORD},probe:"SELECT 1 FROM DUMMY",script:{continues:insideBlock},empty:emptyWith(
{after:`SELECT 'DROP SEQUENCE "' || sequence_name || '"' FROM sequences WHERE schema_name = CURRENT_SCHEMA`}),container:{image:"saplabs/hanaexpress:${version}",version:"2.00.088.00.20251110.1",licence:"\
SAP's developer agreement for HANA, express edition",seconds:1200,port:url=>isSystemDatabase(url)?SYSTEM_PORT:TENANT_PORT,startedLog:/Startup finished/,refuse({username,password}){return isRegularName(
username)?[/^[^"]{8,64}$/,/[A-Z]/,/[a-z]/,/\d/].every(rule=>rule.test(password))?void 0:"A password has 8 to 64 characters, with upper case, lower case and a digit, and no double quote.":'A user name \
starts with a letter, and holds only letters, digits and "_".'},adaptUrl:(text2,url)=>isSystemDatabase(url)?text2:text2.replace(/(?<=[?&])databaseName=[^&]*&?/i,"").replace(/[?&]$/,""),launch({username,
password,spare}){let file={directory:"/db-matrix",name:"passwords.json",content:JSON.stringify({master_password:spare})},statement=username.toUpperCase()==="SYSTEM"?`ALTER USER SYSTEM PASSWORD "${password}\
"`:`CREATE USER ${username} PASSWORD "${password}" NO FORCE_FIRST_PASSWORD_CHANGE`;return{file,command:["--passwords-url",`file://${file.directory}/${file.name}`,"--agree-to-sap-license"],options:["--\
ulimit=nofile=524200:524200",...["kernel.shmmax=1073741824","kernel.shmall=8388608","net.ipv4.ip_local_port_range=40000 60999"].map(value=>`--sysctl=${value}`)],provision:{username:"SYSTEM",password:spare,
database:"",jdbcUrl:(host,port)=>`jdbc:sap://${host}:${port}/`,statements:[statement]}}}}};var name=text2=>quoted(text2,"`"),text=value=>literal(value.replaceAll("\\","\\\\"));function grantEverything(username){return`GRANT ALL ON *.* TO ${text(username)}@'%' WITH GRANT OPTION`}function accountStatements({
username,password,database}){let user=`${text(username)}@'%'`,root=username==="root";return["SET SESSION sql_mode = ''",...database?[`CREATE DATABASE IF NOT EXISTS ${name(database)}`]:[],`${root?"ALTE\
R":"CREATE"} USER ${user} IDENTIFIED BY ${text(password)}`,...root?[]:[grantEverything(username)]]}var MYSQL_PROTOCOL={protocol:"mysql",scheme:"mysql",port:3306,script:{opaque:/(?<comment>#[^\n]*)|-(?=-\S)|\/\*M?![\s\S]*?\*\/|`[^`]*`|'(?:[^'\\]+|\\[\s\S])*(?:'|\\?$)|"(?:[^"\\]+|\\[\s\S])*(?:"|\\?$)/y,
setDelimiter:/[ \t]*DELIMITER[ \t]+(\S+).*/iy},async empty(session,{database}){let[[,create=""]=[]]=await session.query(`SHOW CREATE DATABASE ${name(database)}`);for(let statement of[`DROP DATABASE ${name(
database)}`,create,`USE ${name(database)}`])await session.query(statement)}};function mysqlImage(longestUser,prefixes){return{seconds:180,servers:["mysqld","mariadbd"],skipsInitialisation:!0,refuse({username,
database}){return username.length>longestUser?`A user name has at most ${longestUser} characters.`:database.length>64?"A database name has at most 64 characters.":void 0},launch(request){let{username,
password,database,spare,imageEnv,tune}=request,plain=[username,password,database].every(isPlain),variables=Object.entries({ROOT_PASSWORD:spare,...plain&&{DATABASE:database,...username==="root"?{ROOT_PASSWORD:password}:
{USER:username,PASSWORD:password}}}),root={username:"root",password:imageEnv[`${prefixes[0]}_ROOT_PASSWORD`]??spare,database:""},lacksRights=plain&&username!=="root";return{env:Object.fromEntries(prefixes.
flatMap(prefix=>variables.map(([key,value])=>[`${prefix}_${key}`,value]))),flags:tune?["--innodb-flush-log-at-trx-commit=0","--innodb-doublewrite=0","--sync-binlog=0"]:[],dataDirectory:"/var/lib/mysql",
provision:plain?void 0:{...root,statements:accountStatements(request)},grant:lacksRights?{...root,statements:[grantEverything(username)]}:void 0}}}}var mariadb={...MYSQL_PROTOCOL,dialect:/^MariaDB/i,url:/^mariadb:/,ownScheme:"mariadb",driver:/^org\.mariadb\./,defaultUrl:database=>`jdbc:mariadb://localhost:3306/${encodeUrlPart(database)}`,container:{
...mysqlImage(128,["MARIADB","MYSQL"]),image:"mariadb:${version}",version:"11.8"}};var mysql={...MYSQL_PROTOCOL,dialect:/^MySQL/i,url:/^mysql[:+]/,driver:/^(com\.mysql|org\.gjt\.mm\.mysql)\./,defaultUrl:database=>`jdbc:mysql://localhost:3306/${encodeUrlPart(database)}?allowPublicKey\
Retrieval=true`,container:{...mysqlImage(32,["MYSQL"]),image:"mysql:${version}",version:"8.4",adaptUrl(text2,{parameters}){return/^(false|disable)/i.test(parameters?.get("sslmode")??parameters?.get("u\
sessl")??"")&&!parameters?.has("allowpublickeyretrieval")?`${text2}&allowPublicKeyRetrieval=true`:text2}}};var PL_SQL=/^(DECLARE|BEGIN|<<|CREATE\s+(OR\s+REPLACE\s+)?((NON)?EDITIONABLE\s+)?(FUNCTION|PROCEDURE|PACKAGE|TRIGGER|TYPE|LIBRARY))/i,oracle={dialect:/^Oracle/i,url:/^oracle:/,driver:/^oracle\./,port:1521,
defaultUrl:database=>`jdbc:oracle:thin:@//localhost:1521/${database}`,account:{database:"FREEPDB1"},probe:"SELECT 1 FROM DUAL",script:{opaque:/n?q'(?:\[[\s\S]*?\]|\([\s\S]*?\)|\{[\s\S]*?\}|<[\s\S]*?>|([^\s[({<])[\s\S]*?\1)'/iy,
endLine:/[ \t]*\/[ \t]*$/my,clientLine:/[ \t]*(?:SET[ \t]+(?:DEFINE|ECHO|FEEDBACK|SERVEROUTPUT|SQLBLANKLINES|VERIFY)|WHENEVER|PROMPT|REM|SHOW[ \t]+ERRORS|EXIT|QUIT)\b.*/iy,continues:code=>PL_SQL.test(
code)},empty:emptyWith({after:`SELECT 'DROP ' || object_type || ' "' || object_name || '"' || DECODE(object_type, 'TYPE', ' FORCE') FROM user_objects
      WHERE object_type IN ('SEQUENCE', 'PROCEDURE', 'FUNCTION', 'PACKAGE', 'SYNONYM', 'TYPE') AND generated = 'N'`}),container:{image:"gvenzl/oracle-free:${version}-slim-faststart",version:"23",seconds:600,
startedLog:/DATABASE IS READY TO USE/,refuse({username,password,database}){return[username,database].every(isRegularName)?username.toUpperCase()==="SYS"?"SYS cannot be used; SYSTEM can.":/^[^"\r\n]+$/.
test(password)?void 0:"A password is not empty, and holds no double quote or line break.":'A user or service name starts with a letter, and holds only letters, digits and "_".'},adaptUrl(text2,{sid,database=""}){
let service=database.toUpperCase()==="FREE"?"FREEPDB1":database;if(!sid&&service===database)return text2;let at=text2.lastIndexOf("@"),target=text2.slice(at).replace(/\(\s*(sid|service_name)\s*=[^)]*\)|[:/]\w+(?=$|\?)/i,
old=>old.startsWith("(")?`(SERVICE_NAME=${service})`:`/${service}`);return text2.slice(0,at)+target},launch({username,password,database,image,spare}){let first=isPlain(password)?password:spare,exists=database.
toUpperCase()===(image.includes("oracle-xe")?"XEPDB1":"FREEPDB1"),system=username.toUpperCase()==="SYSTEM",root=image.includes("oracle-xe")?"XE":"FREE";return{env:{...system?{ORACLE_PASSWORD:first}:{ORACLE_PASSWORD:spare,
APP_USER:username,APP_USER_PASSWORD:first},...!exists&&{ORACLE_DATABASE:database}},provision:first===password?void 0:{username,password:first,database,jdbcUrl:(host,port)=>`jdbc:oracle:thin:@//${host}\
:${port}/${system?root:database}`,statements:[`ALTER USER ${username} IDENTIFIED BY "${password}" REPLACE "${first}"`]}}}}};var TRANSACT_SQL={opaque:/\[(?:[^\]]+|\]\])*(?:\]|$)/y,nestedComments:!0,endLine:/[ \t]*GO(?:[ \t]+(\d{1,4}))?[ \t]*;?[ \t]*(?:--.*)?$/imy,continues:()=>!0},name2=text2=>quoted(text2,"[","]"),isAdmin=username=>username.
toLowerCase()==="sa",sqlserver={dialect:/^(SQLServer|AzureSQL)/i,url:/^(jtds:|microsoft:)?sqlserver:/,driver:/^com\.microsoft\./,port:1433,defaultUrl:database=>`jdbc:sqlserver://localhost:1433;databas\
eName=${/^\w+$/.test(database)?database:quoted(database,"{","}")};trustServerCertificate=true`,account:{password:STRONG_PASSWORD},probe:"SELECT 1",script:TRANSACT_SQL,empty:emptyWith({after:`SELECT 'D\
ROP ' + CASE type WHEN 'P' THEN 'PROCEDURE' WHEN 'SO' THEN 'SEQUENCE' ELSE 'FUNCTION' END + ' ' + QUOTENAME(name)
      FROM sys.objects WHERE schema_id = SCHEMA_ID() AND is_ms_shipped = 0 AND type IN ('P', 'SO', 'FN', 'IF', 'TF')`}),container:{image:"mcr.microsoft.com/mssql/server:${version}-latest",version:"202\
2",licence:"Microsoft's SQL Server licence terms",seconds:240,refuse({username,password}){let classes=[new RegExp("\\p{Lu}","u"),new RegExp("\\p{Ll}","u"),/\d/,/[^\p{L}\d]/u].filter(pattern=>pattern.test(
password)).length;return password.length>128?"A password has at most 128 characters.":isAdmin(username)&&(password.length<8||classes<3)?'The password of "sa" needs 8 or more characters, from three of:\
 upper case, lower case, digits, symbols.':void 0},launch({username,password,database,spare,url}){let adminPassword=isAdmin(username)?password:spare,statements=[...database?[`IF DB_ID(N${literal(database)}\
) IS NULL CREATE DATABASE ${name2(database)}`]:[],...isAdmin(username)?[]:[`CREATE LOGIN ${name2(username)} WITH PASSWORD = N${literal(password)}, CHECK_POLICY = OFF`,`ALTER SERVER ROLE sysadmin ADD M\
EMBER ${name2(username)}`]];return{env:{ACCEPT_EULA:"Y",MSSQL_SA_PASSWORD:adminPassword},provision:{username:"sa",password:adminPassword,database:"master",jdbcUrl:(host,port)=>url.target.startsWith("j\
tds:")?`jdbc:jtds:sqlserver://${host}:${port}/master`:`jdbc:sqlserver://${host}:${port};trustServerCertificate=true`,statements}}}}};var sybase={dialect:/^Sybase/i,url:/^(jtds:)?sybase:/,driver:/^com\.sybase\./,port:5e3,defaultUrl:database=>`jdbc:jtds:sybase://localhost:5000/${database}`,account:{password:STRONG_PASSWORD},probe:"SE\
LECT 1",script:TRANSACT_SQL,container:{seconds:300,refuse:({username,database})=>[username,database||"master"].every(isRegularName)?void 0:'A name holds only letters, digits and "_".',launch({username,
password,database,url,imageEnv:{SA_PASSWORD}}){if(SA_PASSWORD===void 0)return{};let statements=[...database?[`IF DB_ID('${database}') IS NULL CREATE DATABASE ${database}`]:[],...username==="sa"?[]:[`I\
F SUSER_ID('${username}') IS NULL EXEC sp_addlogin '${username}', ${literal(password)}`,`GRANT ROLE sa_role TO ${username}`]];return{provision:{username:"sa",password:SA_PASSWORD,database:"master",jdbcUrl:(host,port)=>`\
jdbc:${url.target.startsWith("jtds:")?"jtds:sybase://":"sybase:Tds:"}${host}:${port}/master`,statements}}}}};var tidb={...MYSQL_PROTOCOL,dialect:/^TiDB/i,url:/^tidb:/,defaultUrl:database=>`jdbc:mysql://localhost:4000/${encodeUrlPart(database)}`,container:{image:"pingcap/tidb:v${version}",version:"8.5.7",seconds:120,
port:()=>4e3,refuse:({username})=>username.length>32?"A user name has at most 32 characters.":void 0,launch:request=>({provision:{username:"root",password:"",database:"",statements:accountStatements(request)}})}};var generic={},ENGINES={postgresql,mysql,mariadb,sqlserver,oracle,db2,cockroachdb,tidb,firebird,hana,sybase,h2,hsqldb,derby,sqlite,duckdb,generic},ENGINE_NAMES=Object.keys(ENGINES);function containerOf(name3){
return ENGINES[name3].container??{seconds:300,launch:()=>({})}}export{quoted,splitScript,ENGINES,ENGINE_NAMES,containerOf};
