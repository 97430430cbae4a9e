import './learn.css';
import { useEffect } from 'react';
import type { Opening } from '../../formats/project/share-link';
import { goTo, useLearn } from '../../store/learn';
import { notify } from '../../store/notices';
import { useSharedOpening } from '../../store/projects/open';
import { Contents } from './Contents';
import { Exercise } from './exercise/Exercise';
import { LESSONS } from './lessons/catalogue';
import { stepsOf } from './lessons/lesson';
import { LessonScreen } from './LessonScreen';
import { loadFormula } from './Maths';

function lessonAt(place: Opening | null) {
  return LESSONS.find(({ id }) => place?.mode === 'lesson' && place.lesson === id);
}

function follow(opening: Opening): void {
  useSharedOpening.setState({ opening: null });
  if (opening.mode === 'exercise') return goTo(opening);
  const lesson = lessonAt(opening);
  if (lesson) return goTo({ ...opening, step: Math.min(opening.step, stepsOf(lesson).length) });
  notify(`The link asks for a lesson that is not here: “${opening.lesson}”.`, { tone: 'warning' });
  goTo(null);
}

export default function LearnMode() {
  const place = useLearn((state) => state.place);
  const opening = useSharedOpening((state) => state.opening);
  useEffect(() => {
    if (opening) follow(opening);
  }, [opening]);
  useEffect(() => void loadFormula().catch(() => {}), []);

  if (opening) return null;
  if (place?.mode === 'exercise') return <Exercise />;
  const lesson = lessonAt(place);
  if (!place || !lesson) return <Contents />;
  return <LessonScreen key={lesson.id} lesson={lesson} number={place.step} />;
}
