desktop = find_program('desktop')

foreach name : ['graphics', 'controls', 'figures', 'files', 'fields', 'dialogs', 'access', 'lecture', 'guide', 'models', 'physics', 'release', 'wayland']
  test('window-' + name, desktop, args: [python.full_path(), files('test_' + name + '.py')], depends: programs,
    kwargs: test_options + {'timeout': 400},
    priority: 1,
    suite: 'window',
  )
endforeach

test('window-stress', desktop, args: executable('test-stress', 'test-stress.c', dependencies: [app, support]),
  depends: compiled_schema,
  kwargs: test_options + {'timeout': 600},
  priority: 1,
  suite: 'stress',
)
