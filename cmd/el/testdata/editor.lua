-- What TestLSPInNeovim does in the editor. It prints what a user would see.
local function findings(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end, 10), 'not ' .. count .. ' findings')
  for _, d in ipairs(vim.diagnostic.get(0)) do
    io.write('finding ', vim.fn.getline(d.lnum + 1):sub(d.col + 1, d.end_col), '\n')
  end
end

-- ask makes a request with the cursor just after a piece of the second line.
local function ask(method, after)
  vim.api.nvim_win_set_cursor(0, { 2, select(2, vim.fn.getline(2):find(after, 1, true)) })
  local params = vim.lsp.util.make_position_params(0, 'utf-16')
  params.range, params.context = { start = params.position, ['end'] = params.position }, { diagnostics = {} }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 60000))
  return answer.result
end

local ok, fault = pcall(function()
  findings(1)
  vim.lsp.util.apply_workspace_edit(ask('codeAction', 'fn:len')[1].edit, 'utf-16')
  findings(0)
  vim.cmd('write')

  vim.cmd('normal! 2GA😀${order.i}')
  io.write('completion ', ask('completion', '😀${order.i').items[1].label, '\n')
  io.write('hover ', ask('hover', 'fn:len').contents.value:match('[^(]*'), '\n')
  vim.cmd('normal! 2G0xA😀${a b}')
  findings(1)

  -- The same server goes on after malformed parameters, with a model whose expressions have entities.
  local _, refusal = next(vim.lsp.buf_request_sync(0, 'textDocument/hover', { position = 'here' }, 60000))
  io.write('refusal ', (refusal.err or refusal.error).code, '\n')
  vim.cmd('edit! model.bpmn')
  findings(1)
  vim.lsp.util.apply_workspace_edit(ask('codeAction', '2 &a')[1].edit, 'utf-16')
  findings(0)
  io.write('mended ', vim.fn.getline(2):match('%${.*}'), '\n')
end)
if not ok then
  io.stderr:write(tostring(fault))
end
vim.cmd(ok and 'qall!' or 'cquit')
