module bank {}
