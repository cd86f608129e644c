cli = executable('worldsheet-cli',
  'commands.c', 'console.c', 'flags.c', 'idle-flags.c', 'main.c', 'paths.c', 'request.c', 'summary.c',
  dependencies: [io, plot],
  install: true,
)
