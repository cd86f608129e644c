subdir('examples')

app_resource = gnome.compile_resources('app-resource', 'app.gresource.xml', c_name: 'ws_app')
datadir = get_option('datadir')

schema = files(app_id + '.gschema.xml')
compiled_schema = gnome.compile_schemas(depend_files: schema, build_by_default: true)
install_data(schema, install_dir: schema_dir)

install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: datadir / 'icons/hicolor/symbolic/apps')
