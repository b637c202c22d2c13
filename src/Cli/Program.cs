using CircularT.Cli;

return await App.RunAsync(args, Terminal.OfProcess(), TimeProvider.System);
