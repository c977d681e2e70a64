repos:
  - repo: local
    hooks:
      - id: contractspec-check
        name: Check the specs and their worked examples
        entry: contractspec check <<specs>>
        language: system
        files: ^specs/
        pass_filenames: false
      - id: contractspec-prove
        name: Prove the specs
        entry: contractspec prove <<specs>>
        language: system
        files: ^specs/
        pass_filenames: false
