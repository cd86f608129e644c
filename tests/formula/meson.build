foreach name : ['language', 'program', 'released']
  program = executable('test-formula-' + name, 'test-' + name + '.c', dependencies: support, link_with: shape_checks)
  test('formula-' + name, program, kwargs: test_options, suite: 'unit')
endforeach
