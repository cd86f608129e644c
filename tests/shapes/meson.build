shape_checks = static_library('shape-checks', 'checks.c', dependencies: support)

foreach name : ['ready-shapes', 'table', 'table-shape', 'text-file']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support, link_with: shape_checks)
  test(name, program, kwargs: test_options, suite: 'unit')
endforeach
