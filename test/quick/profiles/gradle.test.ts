import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { search } from '../../support/profiles.ts';

const matrix = (text, more = {}, options) => search({ 'databases/db/matrix.gradle': text, ...more }, options);

describe('matrix.gradle', () => {
  test.for([
    ["jdbcDependency 'g:a:1'", ['g:a:1']],
    ['jdbcDependency "g:a:1"; jdbcDependency("g:b:2")', ['g:a:1', 'g:b:2']],
    ["jdbcDependency 'g:a:1',\n  'g:b:2'", ['g:a:1', 'g:b:2']],
    ['jdbcDependency {\n  "g:a:1"\n}', ['g:a:1']],
    ['jdbcDependency\n{ "g:a:1" }', ['g:a:1']],
    ["jdbcDependency(['g:a:1', 'g:b:2:native@zip'])", ['g:a:1', 'g:b:2:native@zip']],
    ["jdbcDependency group: 'g', name: 'a',\n version: '1', classifier: 'c'", ['g:a:1:c']],
    ["jdbcDependency name : 'ojdbc8'", [':ojdbc8:']],
    ["// jdbcDependency 'g:old:1'\n/* jdbcDependency 'g:old:2' */ jdbcDependency 'g:a:1' // don't", ['g:a:1']],
    ["buildscript { dependencies { classpath 'g:plugin:1' } }\njdbcDependency 'g:a:1'", ['g:a:1']],
    ['def v = "1"\nString a = \'a\'\njdbcDependency "g:${a}:$v"', ['g:a:1']],
    ['ext.v = 1.10\next { g = \'g\' }\njdbcDependency "$g:a:" + project.v', ['g:a:1.10']],
    ["ext.v = System.env['UNSET'] ?: '7'\njdbcDependency \"g:a:${v}\"", ['g:a:7']],
    ["jdbcDependency \"g:a:${System.getenv('SET') ?: '7'}\"", ['g:a:9']],
    ['jdbcDependency "g:a:$fromFile"', ['g:a:3']],
    ["jdbcDependency 'g:a:' + (project.hasProperty('other') ? other : findProperty('fromFile'))", ['g:a:3']],
    ['jdbcDependency "g:a:$fromEnv"', ['g:a:4']],
    ['def v = [a: \'5\']\njdbcDependency "g:a:${v.a}"', ['g:a:5']],
    [
      "if (x == null) {\n  println 'no }'\n  System.exit(-1)\n}\nelse println(/it's/)\njdbcDependency 'g:a:1'",
      ['g:a:1'],
    ],
  ])('reads %j', async ([text, drivers]) => {
    const found = await matrix(
      text,
      { 'gradle.properties': 'fromFile=3' },
      { env: { SET: '9', ORG_GRADLE_PROJECT_fromEnv: '4' } },
    );
    expect(found.problems).toEqual([]);
    expect(found.by.db.drivers).toEqual(drivers);
  });

  test('reads exclusions, files and repositories', async () => {
    const { by, root, problems } = await matrix(
      `repositories {
         mavenLocal()
         maven { url 'http://127.0.0.1/repo/'; credentials { username = 'u'; password = System.env.TOKEN } }
         flatDir { dirs 'lib' }
       }
       jdbcDependency('g:a:1') { exclude group: 'x', module: 'y' }
       jdbcDependency('g:b:1') { transitive = false }
       jdbcDependency files('lib/one.jar')
       jdbcDependency fileTree(dir: "$rootDir/more", include: '*.jar')`,
      { 'lib/one.jar': '', 'more/two.jar': '', 'more/notes.txt': '' },
      { env: { TOKEN: 't' } },
    );
    expect(problems).toEqual([]);
    expect(by.db.dependencies.map(({ exclusions }) => exclusions)).toEqual([
      [{ group: 'x', artifact: 'y' }],
      [{ group: '*', artifact: '*' }],
    ]);
    expect(by.db.jars).toEqual(['lib/one.jar', 'more/two.jar'].map((name) => path.join(root, name)));
    expect(by.db.repositories).toEqual([
      { kind: 'local' },
      { kind: 'maven', url: 'http://127.0.0.1/repo', username: 'u', password: 't' },
      { kind: 'flat', directories: [path.join(root, 'lib')] },
    ]);
  });

  test.for([
    ["if (big) {\n  jdbcDependency 'g:a:1'\n}", /:2 error .*without running Groovy.*profile\.yml/],
    ["if (big)\n  jdbcDependency 'g:a:1'", /:2 error .*without running Groovy/],
    ["def v = '1'\nif (big) { v = '2' }\njdbcDependency \"g:a:$v\"", /:3 error .*"v" is set by the code at line 2/],
    ["def all = ['g:a:1']\nall << 'g:b:1'\njdbcDependency all", /:3 error .*"all" is set by the code at line 2/],
    ["['g:a:1'].each { jdbcDependency it }", /:1 error .*without running Groovy/],
    ['jdbcDependency "g:a:$nowhere"', /:1 error .*"nowhere" is not set/],
    ['jdbcDependency "g:a:${1 + 1}"', /:1 error .*without running Groovy/],
    ["apply from: 'other.gradle'", /:1 error .*"apply" runs other code/],
    ["\njdbcDependancy 'g:a:1'", /:2 error .*Did you mean "jdbcDependency"/],
    ["jdbcDependency 'g:a'", /:1 error "g:a" is not a Maven coordinate/],
    ["jdbcDependency '../..:a:1'", /is not a Maven coordinate/],
    ["\n\njdbcDependency 'g:a:1", /:3 error This string is never closed/],
    ['jdbcDependency {\n', /:1 error This "{" is never closed/],
    ['jdbcDependency “g:a:1”', /typographic quote/],
    ['('.repeat(100_000), /nested more than 64 deep/],
    [`"${'${"'.repeat(10_000)}`, /nested more than 64 deep/],
    [`def a = 'xx'\n${'a = a + a\n'.repeat(60)}jdbcDependency a`, /longer than/],
    [' '.repeat(1024 * 1024 + 1), /the limit is 1 MiB/],
  ])('refuses case %#, and never guesses', async ([text, problem]) => {
    expect((await matrix(text)).problems).toEqual([expect.stringMatching(problem)]);
  });

  test('an unset variable is an error at set-up only', async () => {
    const { problems, by } = await matrix('\njdbcDependency "g:a:${System.env.VERSION}"');
    expect(problems).toEqual([]);
    expect(by.db.unset).toMatchObject([{ line: 2, message: 'The environment variable VERSION is not set.' }]);
  });
});

describe('fragments and build.gradle', () => {
  test('reads the three shapes of a fragment, and each word of a body', async () => {
    const { by, names, problems } = await search({
      'databases/one/profile.gradle': `one {
        dialect 'D'; driver 'C'; url 'jdbc:h2:mem:x'
        username = 'u'
        password "p\\$\\u00e9"
        hibernateProperty 'a',
          'b'
        property('n', 5)
        dependency 'g:a:1'
        beforeEachTest { test -> printf("url %s", test) }
      }`,
      'databases/one/resources/extra.txt': '',
      'databases/two.profile': "profiles { two { url 'x' }\n 'two-b' { url 'y' } }",
      'databases/deep/er/any.gradle': "databases { profiles { create('three') { url 'z' } } }",
    });
    expect(names).toEqual(['one', 'three', 'two', 'two-b']);
    expect(by.one.properties).toEqual({
      'hibernate.dialect': 'D',
      'hibernate.connection.driver_class': 'C',
      'hibernate.connection.url': 'jdbc:h2:mem:x',
      'hibernate.connection.username': 'u',
      'hibernate.connection.password': 'p$é',
      a: 'b',
      n: '5',
    });
    expect(by.one).toMatchObject({ drivers: ['g:a:1'], resourcesDir: expect.stringMatching(/one.resources$/) });
    expect(problems).toEqual([expect.stringMatching(/profile.gradle:9 warning .*beforeEachTest.*"hooks"/)]);
  });

  test('finds the databases block among other Groovy', async () => {
    const { by, names, problems, defaultProfile } = await search({
      'build.gradle': `#!/usr/bin/env groovy
        import java.util.regex.*
        plugins { id 'java' }
        def half = 10 / 2, ratio = half / 5
        def pattern = ~/databases \\{ "it's/
        def text = '''databases { profiles { fake { } } }'''
        def more = $/ a } / $$ /$
        class Helper { static Map<String, List<String>> of(x) { [a: ["\${x.collect { "}$it" }}"]] } }
        sqldelight { databases { Main { packageName = 'x' } } }
        ext { h2Version = '2.2.224' }
        tasks.named('test') { doLast { println "databases {" } }
        databases {
          defaultProfile = 'inline'
          profileSearchDirectory 'extra'
          profiles {
            inline { dependency "com.h2database:h2:$h2Version" }
          }
          afterTestTask { task -> println task }
        }
        databases.profiles { dotted { url 'u' } }`,
      'extra/found/profile.yml': 'engine: h2',
    });
    expect(names).toEqual(['dotted', 'found', 'inline']);
    expect(by.inline).toMatchObject({ drivers: ['com.h2database:h2:2.2.224'], origin: { line: 16 } });
    expect(defaultProfile.name).toBe('inline');
    expect(problems).toEqual([expect.stringMatching(/build.gradle:18 warning .*afterTestTask/)]);
  });

  test('a variable of one body does not reach the next', async () => {
    const { by } = await search({ 'databases/a.gradle': "def v = '1'\na { def v = '2'; url v }\nb { url v }" });
    expect([by.a, by.b].map(({ properties }) => properties['hibernate.connection.url'])).toEqual(['2', '1']);
  });

  test('a conditional block or value is refused at its line', async () => {
    const { problems } = await search({
      'build.gradle': 'if (ci) {\n  databases { profiles { a { } } }\n}',
      'databases/b.gradle': "b {\n  if (ci) url 'x'\n  passwrod 'y'\n}",
    });
    expect(problems).toEqual([
      expect.stringMatching(/^build.gradle:2 error .*without running Groovy/),
      expect.stringMatching(/b.gradle:2 error .*"url" depends on the code around it/),
      expect.stringMatching(/b.gradle:3 error .*Did you mean "password"/),
    ]);
  });

  test('a build.gradle with no databases block is never parsed', async () => {
    expect((await search({ 'build.gradle': "this isn't ((( Groovy" })).problems).toEqual([]);
  });
});

test('any mix of Groovy gives profiles or problems with a remedy, and never a crash', async () => {
  const pieces =
    `jdbcDependency databases profiles repositories maven url dependency ext def if else x System.env files property create
    { } ( ) [ ] ' " ''' """ / $/ /$ \${ $x \\ /* */ // = ?: ? : . , ; + -> << 'g:a:1' 1.5 é`.split(/\s+/);
  const source = fc.array(fc.constantFrom(...pieces, ' ', '\n'), { maxLength: 25 }).map((parts) => parts.join(' '));
  const balanced = fc.letrec((tie) => ({
    code: fc
      .array(
        fc.oneof(
          { maxDepth: 4 },
          fc.constantFrom(...pieces.filter((piece) => /^[\w=?:.,;+<'-]/.test(piece) && !/^'+$/.test(piece)), '\n'),
          tie('group'),
        ),
        { maxLength: 6 },
      )
      .map((parts) => parts.join(' ')),
    group: fc
      .tuple(fc.constantFrom('{}', '()', '[]'), tie('code'))
      .map(([[open, close], inner]) => open + inner + close),
  })).code;
  await fc.assert(
    fc.asyncProperty(fc.oneof(source, balanced), async (text) => {
      const { problems } = await search({
        'databases/a/matrix.gradle': text,
        'databases/b.gradle': `b { ${text} }`,
        'build.gradle': `databases { profiles { ${text} } }`,
      });
      expect(problems.filter((problem) => problem.endsWith(' undefined'))).toEqual([]);
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 600) },
  );
});

test.for([
  'class X {}',
  'public class X {}',
  'abstract class X { int a }',
  'enum X { A }',
  'private int twice(n) { 2 * n }',
])('the declaration "%s" in matrix.gradle is ignored', async (declaration) => {
  const { problems, by } = await search({ 'databases/db/matrix.gradle': `${declaration}\njdbcDependency 'g:a:1'` });
  expect([problems, by.db.drivers]).toEqual([[], ['g:a:1']]);
});
