help_resource = gnome.compile_resources('help-resource', 'help.gresource.xml', c_name: 'ws_help')
