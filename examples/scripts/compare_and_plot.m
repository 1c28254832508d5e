% Runs a comparison, loads it into a table and plots it. Needs polarweave on the PATH.
command = 'polarweave compare';
for iterations = [5 50]
    command = sprintf('%s --code tanner:iterations=%d --label "%d iterations"', command, iterations, iterations);
end
% With --out, a second run of this script takes the stored counts and simulates nothing.
[status, output] = system([command ' --ebn0 1:0.5:3 --out results.json --csv results.csv']);
assert(status == 0, '%s', output);

results = readtable('results.csv', 'Delimiter', ',', 'TextType', 'string');
disp(results(:, {'label', 'ebn0', 'frames', 'ber', 'meanIterations'}));

figure;
hold on;
for label = unique(results.label, 'stable')'
    curve = results(results.label == label & results.bitErrors > 0, :);
    errorbar(curve.ebn0, curve.ber, curve.ber - curve.berLow, curve.berHigh - curve.ber, '-o', 'DisplayName', label);
end
set(gca, 'YScale', 'log');
xlabel('Eb/N0 (dB)');
ylabel('Bit error rate');
legend('Interpreter', 'none');
saveas(gcf, 'ber.png');
