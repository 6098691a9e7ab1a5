local client

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = { "*.deriv", "*.rules" },
  callback = function(event)
    vim.bo[event.buf].filetype = "vdash"
    vim.bo[event.buf].commentstring = "% %s"
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
    if not (client and vim.lsp.get_client_by_id(client)) then
      -- vim.lsp.start came with Neovim 0.8.
      client = (vim.lsp.start or vim.lsp.start_client)({ name = "vdash", cmd = { "vdash", "lsp" } })
    end
    if client then
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
