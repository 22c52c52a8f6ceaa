import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../common/translate';
import { MAX_FOCUS_MINUTES } from '../../core/limits';
import { isExpression } from '../../core/rules/expressions';
import { splitLine } from '../../core/rules/read-list';
import type { Task } from '../../core/schema/settings';
import { DEFAULT_REST_MINUTES, MAX_ROUNDS, MAX_TASK_LENGTH, type FocusChoice } from '../../core/time/focus-edits';
import { ask } from '../../protocol/ask';
import { Checkbox, Field, submitting } from '../shared/controls';
import { NumberField } from '../shared/number-box';
import { Heading, Section, type ViewProps } from '../shared/options-layout';
import { attempt } from '../shared/toast';
import { refresh, useRemote } from '../shared/use-background';
import { RunningFocus } from './focus-status';

const sitesIn = (text: string): string[] =>
  text.split('\n').flatMap((line) => (isExpression(line.trim()) ? line.trim() : splitLine(line).words));

function CycleForm({ last, tasks }: { last: FocusChoice; tasks: Task[] }): JSX.Element {
  const [minutes, setMinutes] = useState(last.minutes);
  const [restMinutes, setRest] = useState(last.restMinutes ?? DEFAULT_REST_MINUTES);
  const [rounds, setRounds] = useState(last.rounds ?? 1);
  const [task, setTask] = useState('');
  const [isOnly, setIsOnly] = useState(last.only !== undefined);
  const [sites, setSites] = useState(last.only?.join('\n') ?? '');
  const start = (): void => {
    const only = isOnly ? sitesIn(sites) : undefined;
    attempt(ask('focus.start', { minutes, restMinutes, rounds, task, only }).then(refresh));
  };
  return (
    <form class="stack" onSubmit={submitting(start)}>
      <div class="row wrap">
        <NumberField label={t('focusWork')} value={minutes} isPositive max={MAX_FOCUS_MINUTES} onChange={setMinutes} />
        <NumberField label={t('focusRest')} value={restMinutes} max={MAX_FOCUS_MINUTES} onChange={setRest} />
        <NumberField label={t('focusRounds')} value={rounds} isWhole min={1} max={MAX_ROUNDS} onChange={setRounds} />
      </div>
      <Field label={t('focusTaskLabel')} hint={t('focusTaskHint')}>
        <input
          value={task}
          maxLength={MAX_TASK_LENGTH}
          placeholder={tasks.find(({ done }) => !done)?.text}
          onInput={(event) => setTask(event.currentTarget.value)}
        />
      </Field>
      <Checkbox label={t('focusOnly')} checked={isOnly} onChange={setIsOnly} />
      {isOnly && (
        <Field label={t('focusOnlySites')} hint={t('focusOnlyHint')}>
          <textarea
            rows={4}
            value={sites}
            placeholder="example.com"
            autocapitalize="off"
            spellcheck={false}
            onInput={(event) => setSites(event.currentTarget.value)}
          />
        </Field>
      )}
      <div class="row">
        <button class="primary">{t('focusCommand')}</button>
      </div>
    </form>
  );
}

export function FocusCycles({ settings }: ViewProps): JSX.Element {
  const view = useRemote('focus.get', {});
  return (
    <>
      <Heading title={t('navFocus')} intro={t('focusIntro')} />
      {view?.now && <RunningFocus focus={view.now} />}
      {view && (
        <Section title={t('focusCycle')} intro={view.now ? t('focusAddsOn') : undefined}>
          <CycleForm last={view.last} tasks={settings.tasks} />
        </Section>
      )}
    </>
  );
}
