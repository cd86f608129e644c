# What the window knows and does, apart from how it looks. It links no GTK.
model_library = static_library('model',
  'model/export-job.c', 'model/history.c', 'model/player.c',
  'model/runner.c', 'model/session.c', 'model/worker.c',
  dependencies: [io, plot],
)
model = declare_dependency(link_with: model_library, dependencies: [io, plot])

app_dependencies = [
  model,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('epoxy', include_type: 'system'),
  dependency('graphene-1.0', include_type: 'system'),
  declare_dependency(compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8', '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2', '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ]),
]
app_library = static_library('app',
  'actions.c',
  'application.c',
  'controls/formula-field.c',
  'controls/gauge.c',
  'controls/setting-row.c',
  'controls/shape-editor.c',
  'controls/sweep-controls.c',
  'figures/figure-input.c',
  'figures/figure-view.c',
  'figures/gl-program.c',
  'figures/gl-surface.c',
  'figures/page-view.c',
  'preferences.c',
  'widgets.c',
  'window/banner.c',
  'window/chooser.c',
  'window/dialogs.c',
  'window/export.c',
  'window/files.c',
  'window/header.c',
  'window/lectern.c',
  'window/notice.c',
  'window/page-bar.c',
  'window/session-actions.c',
  'window/setting-actions.c',
  'window/shortcuts.c',
  'window/sidebar.c',
  'window/status-line.c',
  'window/transport.c',
  'window/window.c',
  dependencies: app_dependencies,
)
app = declare_dependency(link_with: app_library, sources: app_resource, dependencies: app_dependencies)

worldsheet = executable('worldsheet', 'main.c', dependencies: app, install: true)
