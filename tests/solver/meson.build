foreach name : ['sbp', 'action', 'reference-values', 'methods', 'verdicts', 'physics', 'progress', 'both-maps', 'walls',
                'membrane', 'estimate', 'studies']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support)
  # The walls' long runs would take minutes under the sanitizers, on no path that the others leave out.
  test(name, program, kwargs: test_options, suite: name == 'walls' ? 'long' : 'unit')
endforeach
