# yaml-language-server: $schema=interface.schema.json
format: 1
errors:
  - name: QuoteFault
    codes: [{ name: MarketShut, code: 1, message: the market is shut }]
callbacks:
  - name: UploadWatcher
    methods:
      - { name: on_progress, params: [{ name: sent_so_far, type: u64 }, { name: stage_name, type: string }], return: bool }
      - { name: on_finished }
  - name: PriceSource
    methods:
      - { name: quote_price, params: [{ name: ticker_names, type: "[string]" }], return: string, throws: QuoteFault }
  - name: SpellChecker
    methods:
      - { name: check_word, params: [{ name: typed_word, type: string }], return: bool, throws: any }
functions:
  - name: upload_archive
    params: [{ name: archive_blob, type: bytes }, { name: upload_watcher, type: UploadWatcher }]
    return: u32
  - name: watch_uploads
    params: [{ name: spare_watcher, type: "UploadWatcher?" }]
  - name: price_basket
    params: [{ name: price_source, type: PriceSource }]
    return: f64
  - name: proof_letter
    params: [{ name: spell_checker, type: SpellChecker }]
