plot_support = static_library('plot-support', 'drawing.c', dependencies: [support, plot])

foreach name : ['drawing', 'figures', 'following', 'measuring', 'models', 'notes', 'pages']
  test('plot-' + name,
    executable('test-' + name, 'test-' + name + '.c', link_with: plot_support, dependencies: [support, io]),
    kwargs: test_options,
    suite: 'unit',
  )
endforeach
