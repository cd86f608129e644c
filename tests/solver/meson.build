foreach name : ['sbp', 'action', 'reference-values', 'methods', 'verdicts', 'physics', 'both-maps', 'walls',
                'membrane', 'estimate', 'studies']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support)
  test(name, program, kwargs: test_options, suite: 'unit')
endforeach
