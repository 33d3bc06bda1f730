# yaml-language-server: $schema=interface.schema.json
format: 1
records:
  - name: MenuBranch
    fields: [{ name: branch_title, type: string }, { name: sub_menus, type: "[MenuBranch]" }]
enums:
  - name: SettingTree
    variants:
      - { name: PlainSetting, fields: [{ name: setting_amount, type: i64 }] }
      - { name: SettingGroup, fields: [{ name: inner_settings, type: "{string:SettingTree}" }] }
functions:
  - name: prune_menu
    params: [{ name: whole_menu, type: MenuBranch }]
    return: MenuBranch
  - name: merge_settings
    params: [{ name: base_settings, type: SettingTree }]
    return: SettingTree
