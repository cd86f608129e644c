# Each folder holds seeds, and the inputs that once made its target fail.
here = meson.current_source_dir()
folders = {
  'document': [here / 'document', meson.project_source_root() / 'data/examples'],
  'formula': [here / 'formula'],
  'table': [here / '../shapes/tables'],
}

foreach name, seeds : folders
  if get_option('fuzz')
    executable('fuzz-' + name, 'fuzz-' + name + '.c', dependencies: io, link_args: '-fsanitize=fuzzer')
  else
    test('replay-' + name, executable('replay-' + name, 'fuzz-' + name + '.c', 'replay.c', dependencies: io),
      args: seeds,
      kwargs: test_options,
      suite: 'unit',
    )
  endif
endforeach
