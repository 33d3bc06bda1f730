# yaml-language-server: $schema=interface.schema.json
format: 1
errors:
  - name: MirrorFault
    codes: [{ name: MirrorDown, code: 1, message: the mirror does not answer }]
functions:
  - name: fetch_headline
    params: [{ name: feed_name, type: string }]
    return: string
    async: true
  - name: sync_mirror
    params: [{ name: mirror_number, type: i32 }]
    throws: MirrorFault
    async: true
  - name: wait_for_ferry
    params: [{ name: pier_number, type: u32 }]
    return: i32
    async: true
    cancellable: true
