waves = static_library('waves', 'waves.c', dependencies: support)

# These would take minutes under the sanitizers, on no path that the others leave out.
long_tests = ['walls', 'following', 'seeded', 'study-physics', 'tolerance']

foreach name : long_tests + ['sbp', 'action', 'reference-values', 'methods', 'verdicts', 'physics', 'progress',
                             'both-maps', 'potentials', 'drive', 'numerics', 'membrane', 'estimate', 'studies']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support, link_with: waves)
  test(name, program, kwargs: test_options, suite: name in long_tests ? 'long' : 'unit')
endforeach
