import assert from 'node:assert/strict';
import { it } from 'node:test';
import ts from 'typescript';

it('compiles right settings and untyped definitions, but no wrong setting', () => {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const file = 'test/content/typed-settings.types.ts';
  const program = ts.createProgram([file], { ...options, rootDir: undefined, noEmit: true });
  const source = program.getSourceFile(file);
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  assert.deepEqual(
    errors.map(
      ({ start, messageText }) =>
        `${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    ),
    [],
  );
});
