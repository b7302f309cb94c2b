// Runs the test files that TEST_FILES names in one process, so that they share a browser.
const imports = JSON.parse(process.env.TEST_FILES).map((url) => `import ${JSON.stringify(url)};`);

// As one module, so that all the tests are declared before the first has ended.
await import(`data:text/javascript,${encodeURIComponent(imports.join(''))}`);
